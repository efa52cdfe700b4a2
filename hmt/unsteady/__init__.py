"""A body that is put into new surroundings, and heats, cools, soaks or leaches."""
