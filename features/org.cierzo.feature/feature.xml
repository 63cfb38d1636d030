<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cierzo.feature" label="Cierzo" version="0.1.0.qualifier" provider-name="Cierzo">
  <plugin id="org.cierzo.model" version="0.0.0"/>
  <plugin id="org.cierzo.core" version="0.0.0"/>
  <plugin id="org.cierzo.energy" version="0.0.0"/>
  <plugin id="org.cierzo.wakes" version="0.0.0"/>
  <plugin id="org.cierzo.optimizers" version="0.0.0"/>
  <plugin id="org.cierzo.network" version="0.0.0"/>
  <plugin id="org.cierzo.costs" version="0.0.0"/>
  <plugin id="org.cierzo.design" version="0.0.0"/>
  <plugin id="org.cierzo.hybrid" version="0.0.0"/>
  <plugin id="org.cierzo.io" version="0.0.0"/>
  <plugin id="org.cierzo.study" version="0.0.0"/>
  <plugin id="org.cierzo.kit" version="0.0.0"/>
  <plugin id="org.cierzo.report" version="0.0.0"/>
  <plugin id="org.cierzo.app" version="0.0.0"/>
  <plugin id="org.cierzo.cli" version="0.0.0"/>
  <plugin id="org.cierzo.ui" version="0.0.0"/>
  <plugin id="org.cierzo.ui.map" version="0.0.0"/>
  <plugin id="org.cierzo.ui.results" version="0.0.0"/>
  <plugin id="org.cierzo.ui.hybrid" version="0.0.0"/>
  <plugin id="org.cierzo.gef.compat" version="0.0.0"/>

  <!-- Needed to start, though no manifest names them. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
