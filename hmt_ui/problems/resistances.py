"""Problems of resistances in series."""

from hmt_ui.problems.record import Blank, Problem, celsius

LAYERS = (
    Problem(
        key="insulation",
        title="How much insulation does my wall need?",
        page="resistances",
        statement="A wall of {area} has {thickness_2} of brick, with k = 0.72 W/(m·K), "
        "and is to be lined with "
        "glass wool, with k = 0.04 W/(m·K). "
        "The room is at {inside_temperature} with h = 8 W/(m²·K), and outside "
        "it is {outside_temperature} with h = 25 W/(m²·K). "
        "How thick must the wool be to hold the loss to {target}?",
        answer="The wool must be {} thick.",
        asked="rate",
        find="thickness_1",
        blanks={
            "target": Blank(80.0, 60, 120, 10, "The loss allowed"),
            "area": Blank(12.0, 10, 16, 1),
            "thickness_2": Blank(0.2, 0.1, 0.3, 0.05, "The brick"),
            "inside_temperature": celsius(20, 18, 22),
            "outside_temperature": celsius(-5, -10, 0),
        },
        fixed={"thickness_1": 0.1},
        words="house building composite insulate thickness u-value r-value conduction winter heating",
    ),
    Problem(
        key="lagging",
        title="How much heat does a lagged pipe lose?",
        page="resistances",
        statement="A level pipe with an outer radius of {radius} is at {inside_temperature}. "
        "It is lagged with "
        "{thickness_1} of calcium silicate, with k = 0.055 W/(m·K) and an emissivity of 0.9. "
        "The room's still air "
        "and its walls are at {outside_temperature}. How much heat does each metre lose?",
        answer="Each metre loses {}.",
        asked="rate",
        blanks={
            "thickness_1": Blank(0.04, 0.02, 0.08, 0.005, "The lagging"),
            "radius": Blank(0.05, 0.025, 0.1, 0.005, "The pipe's radius"),
            "inside_temperature": celsius(165, 100, 200, 5, "The pipe"),
            "outside_temperature": celsius(20, 10, 30, label="The room"),
        },
        fixed={
            "shape": "cylinder",
            "layers": "1",
            "material_1": "silicate",
            "inner_film": False,
            "outer_film": "air",
        },
        words="insulated insulation hot water cylinder conduction",
    ),
    Problem(
        key="cable",
        title="How hot does an insulated cable get?",
        page="resistances",
        statement="Each metre of a wire with a radius of {radius} gives off {target}. It has a coat of "
        "{thickness_1} of rubber, with k = 0.16 W/(m·K). "
        "The air is at {outside_temperature}, and h is {outer_h}. "
        "How hot is the wire?",
        answer="The wire is at {}.",
        asked="rate",
        find="inside_temperature",
        blanks={
            "thickness_1": Blank(0.002, 0.001, 0.003, 0.0005, "The coat"),
            "target": Blank(8.0, 4, 9, 1, "Heat given off"),
            "radius": Blank(0.0015, 0.001, 0.002, 0.0005, "The wire's radius"),
            "outside_temperature": celsius(25, 15, 30, label="The air"),
            "outer_h": Blank(14.0, 12, 20, 1),
        },
        fixed={"shape": "cylinder", "layers": "1", "material_1": "rubber", "inner_film": False},
        words="critical radius electric current coating plastic",
    ),
    Problem(
        key="wrapper",
        title="How much oxygen gets through a wrapper?",
        page="resistances",
        statement="Food is wrapped in {area} of film that is {barrier_thickness_1} thick, "
        "with a permeability to "
        "oxygen of 1.0 × 10⁻¹⁵ mol/(m·s·Pa). "
        "Oxygen's partial pressure is 21 kPa outside and {outside_pressure} by "
        "the food. What mass of oxygen gets through?",
        answer="{} of oxygen gets through.",
        asked="mass_rate",
        blanks={
            "barrier_thickness_1": Blank(5e-5, 2e-5, 1.5e-4, 1e-5, "The film"),
            "area": Blank(0.2, 0.1, 0.5, 0.05),
            "outside_pressure": Blank(1000.0, 1000, 5000, 1000, "Oxygen by the food"),
        },
        fixed={"transfer": "gas", "barrier_1": "permeability", "inside_pressure": 21000.0},
        words="membrane packaging plastic bag polymer permeation leak",
    ),
    Problem(
        key="stefan",
        title="How fast does water leave a narrow tube?",
        page="resistances",
        statement="Water at {gas_temperature} stands {path} below the mouth "
        "of a tube that is {source_diameter} "
        "across. Air at 1 atm and a humidity of {humidity} blows over the mouth. "
        "How fast does the water evaporate?",
        answer="The tube loses {}.",
        asked="mass_rate",
        blanks={
            "gas_temperature": celsius(40, 20, 60, 5),
            "path": Blank(0.15, 0.1, 0.3, 0.01),
            "source_diameter": Blank(0.01, 0.005, 0.012, 0.001),
            "humidity": Blank(0.2, 0.1, 0.6, 0.1),
        },
        fixed={"transfer": "vapour"},
        tolerance=0.08,
        words="stefan arnold cell stagnant test diffusion",
    ),
)
