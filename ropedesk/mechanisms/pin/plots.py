from ropedesk.mechanisms.mechanism import PlotSpec

PLOTS: tuple[PlotSpec, ...] = ()
