"""Practice: a problem's seeded variants, their marking, and an instructor's sheet. No widgets."""
