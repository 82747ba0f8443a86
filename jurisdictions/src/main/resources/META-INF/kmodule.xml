<?xml version="1.0" encoding="UTF-8"?>
<!-- One base a pack, so that the build compiles and checks each pack with the common rules. -->
<kmodule xmlns="http://www.drools.org/xsd/kmodule">
  <kbase name="ec" packages="packs.common, packs.ec"/>
  <kbase name="pe" packages="packs.common, packs.pe"/>
  <kbase name="ve" packages="packs.common, packs.ve"/>
  <kbase name="co" packages="packs.common, packs.co"/>
  <kbase name="uy" packages="packs.common, packs.uy"/>
</kmodule>
