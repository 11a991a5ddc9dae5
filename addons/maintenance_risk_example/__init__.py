from .excavator import build_excavators, remove_excavators
