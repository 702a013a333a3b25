<?xml version='1.0' encoding='utf-8'?>
<additional>
  <poi id="B3" x="160.0" y="480.0" type="rsu" color="0,114,178" layer="10">
    <param key="radius" value="170.0" />
    <param key="role" value="chosen" />
  </poi>
  <poi id="A5" x="0.0" y="800.0" type="rsu" color="0,114,178" layer="10">
    <param key="radius" value="170.0" />
    <param key="role" value="chosen" />
  </poi>
  <poi id="C1" x="320.0" y="160.0" type="rsu" color="0,114,178" layer="10">
    <param key="radius" value="170.0" />
    <param key="role" value="chosen" />
  </poi>
</additional>
