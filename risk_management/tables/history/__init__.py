"""A machine's stops, or its up and down times."""
