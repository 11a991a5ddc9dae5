from . import base
from . import ir_fields_converter
