<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-paretour">
    <comment>Paretour project</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.paretour.Paretour"/>
    <glob pattern="*.paretour"/>
    <magic priority="60">
      <match type="string" offset="1:16" value="&quot;format&quot;: &quot;paretour&quot;"/>
    </magic>
  </mime-type>
</mime-info>
