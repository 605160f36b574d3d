from ropedesk._i18n import Text
from ropedesk.mechanisms.mechanism import Description

DESCRIPTION = Description(Text(""), {}, (), "")
