"""Races against the best specialist for each job that `auto` takes."""
