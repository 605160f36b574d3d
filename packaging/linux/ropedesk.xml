<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ropedesk">
    <comment>RopeDesk project</comment>
    <comment xml:lang="uk">Проєкт RopeDesk</comment>
    <sub-class-of type="text/plain"/>
    <icon name="ropedesk"/>
    <glob pattern="*.ropedesk"/>
  </mime-type>
</mime-info>
