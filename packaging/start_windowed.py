"""The frozen `ropedesk-gui`."""

import sys

from ropedesk.cli.main import gui_main

sys.exit(gui_main())
