<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-grasp">
    <comment>Grasp workspace</comment>
    <sub-class-of type="application/json"/>
    <icon name="grasp"/>
    <glob pattern="*.grasp"/>
  </mime-type>
</mime-info>
