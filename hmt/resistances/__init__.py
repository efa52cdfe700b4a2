"""Resistances in series: layers, the two films at an interface, and fins and catalysts."""
