from . import history, life
