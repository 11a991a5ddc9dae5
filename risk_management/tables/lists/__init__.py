"""Lists with one thing to a row: weak points with their tasks, and survey answers."""
