"""The frozen `ropedesk`."""

import sys

from ropedesk.cli.main import main

sys.exit(main())
