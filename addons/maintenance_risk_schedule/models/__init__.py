from . import crew, scheduling, shutdowns, week
