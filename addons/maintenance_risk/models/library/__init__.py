from . import maintenance_risk_library_item
from . import maintenance_risk_library
from . import maintenance_risk_library_point
from . import maintenance_risk_library_task
from . import maintenance_risk_library_use
from . import maintenance_risk_library_offer
from . import maintenance_equipment
from . import importing
