<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-scarp">
    <comment>Scarp project</comment>
    <comment xml:lang="de">Scarp-Projekt</comment>
    <comment xml:lang="fr">projet Scarp</comment>
    <sub-class-of type="application/zip"/>
    <icon name="org.scarp.Planner"/>
    <glob pattern="*.scarp"/>
    <magic priority="70">
      <match type="string" offset="0" value="PK\003\004">
        <match type="string" offset="30" value="mimetypeapplication/x-scarp"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
