"""What one visitor's heavy work costs the others, and what a Solve costs its own visitor."""

import asyncio
import random
import sys
from contextlib import AsyncExitStack
from statistics import median

import numpy as np

from benchmarks.server import serve
from benchmarks.slider import ADDRESSES, PAUSE
from benchmarks.visitor import Visitor, visit

LIMIT, SOLVE_LIMIT = 10.0, 30.0
IMAGES, SOLVERS, WITHIN = 15, 30, 10.0
TUBE = "rates?shape=pipe&fluid=water&solute=oxygen&velocity=0.5&sweep=1&sweep_input=length"


async def usual_release(visitor: Visitor, moves: int = 16) -> float:
    return median([await visitor.drag(seconds=PAUSE) for _ in range(moves)])


async def csv_beside_images(port: int) -> float:
    """The slowest CSV while the images are made, against the usual one."""

    async def csv() -> float:
        await asyncio.sleep(PAUSE)
        return await other.download("Results (CSV)")

    async with AsyncExitStack() as room:
        addresses = [f"rates?velocity={seat + 1}" for seat in range(IMAGES + 1)]
        other, *askers = [await room.enter_async_context(visit(port, address)) for address in addresses]
        for asker in askers:
            await asker.open_share()
        usual = median([await csv() for _ in range(12)])
        images, meanwhile = asyncio.gather(*(asker.download("PNG") for asker in askers)), []
        while not images.done():
            meanwhile.append(await csv())
        if errors := [error for each in (other, *askers) for error in each.errors]:
            raise RuntimeError(errors[0])
    typical, slow, worst = np.percentile(meanwhile, [50, 95, 100]) / usual
    print(
        f"  a CSV while {IMAGES} ask for a PNG: median {typical:.1f}×, 95th percentile {slow:.1f}×,", end=" "
    )
    print(
        f"worst {worst:.1f}× (usually {1e3 * usual:.1f} ms); the last PNG after {max(images.result()):.0f} s"
    )
    return float(slow)


async def release_beside_solving(port: int) -> float:
    async def solve(visitor: Visitor) -> float:
        await asyncio.sleep(chance.uniform(0, WITHIN))
        return await visitor.press("Solve")

    chance = random.Random(1)
    async with AsyncExitStack() as room:
        other = await room.enter_async_context(visit(port, "rates"))
        solvers = [await room.enter_async_context(visit(port, TUBE)) for _ in range(SOLVERS)]
        for seat, solver in enumerate(solvers):
            await solver.enter("Wanted", str(25 + seat / 5))
        usual = await usual_release(other)
        solving, meanwhile = asyncio.gather(*map(solve, solvers)), []
        while not solving.done():
            meanwhile.append(await other.drag(seconds=PAUSE))
        if errors := [
            each.errors or each.query for each in solvers if each.errors or "length=" not in each.query
        ]:
            raise RuntimeError(errors[0])
    slow = float(np.percentile(meanwhile, 95) / usual)
    print(
        f"  a release while {SOLVERS} solve: 95th percentile {slow:.1f}× (usually {1e3 * usual:.0f} ms);",
        end=" ",
    )
    print(f"the slowest Solve took {max(solving.result()):.1f} s")
    return slow


async def one_solve(port: int, address: str) -> float:
    """The slowest Solve over a view's first five inputs, in releases of that view. Each aims 3 % higher."""
    async with visit(port, address) as visitor:
        usual = await usual_release(visitor, 6)
    async with visit(port, f"{address}{'&' if '?' in address else '?'}sweep=1") as visitor:
        times = []
        for option in visitor.widgets["Input to find"].options[:5]:
            await visitor.enter("Input to find", option)
            wanted = next(box.default for label, box in visitor.widgets.items() if label.startswith("Wanted"))
            await visitor.enter("Wanted", f"{1.03 * float(wanted):.6e}")
            times.append(await visitor.press("Solve"))
        if visitor.errors:
            raise RuntimeError(visitor.errors[0])
    return max(times) / usual


def main() -> bool:
    print(f"Beside others' heavy work, against the usual (limit {LIMIT:g}×)")
    with serve() as server:
        beside = [asyncio.run(each(server.port)) for each in (csv_beside_images, release_beside_solving)]
        print(f"One Solve, in releases (limit {SOLVE_LIMIT:g})")
        solvable = [each for each in ADDRESSES if not each.startswith("lab_data") and "pinned" not in each]
        solves = {each: asyncio.run(one_solve(server.port, each)) for each in solvable}
    for address, ratio in solves.items():
        print(f"  {address:56}{ratio:5.1f}")
    return max(beside) <= LIMIT and max(solves.values()) <= SOLVE_LIMIT


if __name__ == "__main__":
    sys.exit(not main())
