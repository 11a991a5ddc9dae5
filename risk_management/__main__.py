import sys

from risk_management.cli import main

sys.exit(main())
