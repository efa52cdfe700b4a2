"""Worked solutions: steps that a calculator can redo. Each subject writes its own, beside its laws."""
