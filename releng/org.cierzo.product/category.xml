<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.cierzo.feature">
    <category name="cierzo"/>
  </feature>
  <category-def name="cierzo" label="Cierzo"/>
</site>
