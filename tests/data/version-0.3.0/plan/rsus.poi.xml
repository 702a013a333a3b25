<?xml version='1.0' encoding='utf-8'?>
<additional>
  <poi id="E4" x="1000.0" y="1000.0" type="rsu" color="0,114,178" layer="10">
    <param key="radius" value="100.0" />
    <param key="role" value="chosen" />
  </poi>
  <poi id="E5" x="1000.0" y="1250.0" type="rsu" color="0,114,178" layer="10">
    <param key="radius" value="100.0" />
    <param key="role" value="chosen" />
  </poi>
  <poi id="F4" x="1250.0" y="1000.0" type="rsu" color="0,114,178" layer="10">
    <param key="radius" value="100.0" />
    <param key="role" value="chosen" />
  </poi>
</additional>
