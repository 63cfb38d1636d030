<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.importers">
    <importer id="csv" name="Table (CSV)" class="org.cierzo.io.internal.csv.CsvImporter" extensions="csv, tsv, txt, dat"
        description="Points, outlines, lines, a turbine curve, a Weibull rose, a frequency table or a time series.">
      <option id="import.decimal" label="Decimal mark" type="choice" choices="auto, point, comma" default="auto"
          help="Needed only where every number could be read both ways, as 1,341 can."/>
      <option id="import.dates" label="Dates" type="choice" choices="auto, day-first, month-first" default="auto"
          help="Needed only where every date could be read both ways, as 09/01/2016 can."/>
      <option id="import.columns" label="Columns to read" type="text"
          help="Titles, with commas between, for a mast with several sensors. Unset, one of each height is read."/>
      <option id="import.titles" label="Titles of the columns" type="text"
          help="In their order, with commas between, in place of the file's own: name,x_km,y_km. An empty one stays, and - leaves a column out."/>
      <option id="import.where" label="Rows to keep" type="text"
          help="As TITLE=VALUE, with commas between several values: one farm of a register, or the records with a good flag."/>
    </importer>
    <importer id="xlsx" name="Workbook" class="org.cierzo.io.internal.csv.WorkbookImporter" extensions="xlsx, xlsm"
        description="The same tables, from any number of sheets.">
      <option id="import.decimal" label="Decimal mark" type="choice" choices="auto, point, comma" default="auto"
          help="Needed only where every number could be read both ways, as 1,341 can."/>
      <option id="import.dates" label="Dates" type="choice" choices="auto, day-first, month-first" default="auto"
          help="Needed only where every date could be read both ways, as 09/01/2016 can."/>
      <option id="import.columns" label="Columns to read" type="text"
          help="Titles, with commas between, for a mast with several sensors. Unset, one of each height is read."/>
      <option id="import.titles" label="Titles of the columns" type="text"
          help="In their order, with commas between, in place of the file's own: name,x_km,y_km. An empty one stays, and - leaves a column out."/>
      <option id="import.where" label="Rows to keep" type="text"
          help="As TITLE=VALUE, with commas between several values: one farm of a register, or the records with a good flag."/>
      <option id="import.sheet" label="Sheet" type="text"
          help="Unset, all are read that have titles which Cierzo knows."/>
    </importer>
    <importer id="srw" name="SAM wind resource" class="org.cierzo.io.internal.csv.SrwImporter" extensions="srw"
        description="A time series at each of its heights."/>
    <importer id="mesoscale" name="Mesoscale series (NetCDF)" class="org.cierzo.io.internal.netcdf.MesoscaleImporter" extensions="nc, nc4, cdf"
        description="The series of one point of ERA5, MERRA-2, NEWA or the like, at each of its heights.">
      <option id="import.point" label="Point to read" type="text"
          help="As LONGITUDE,LATITUDE, for a file of several points. Unset, the nearest to the park is read."/>
    </importer>
    <importer id="wti" name="WindFarmer turbulence" class="org.cierzo.io.internal.wasp.WtiImporter" extensions="wti"
        description="The ambient turbulence, as the mean over speeds and sectors."/>
    <importer id="wtg" name="WAsP turbine" class="org.cierzo.io.internal.wasp.WtgImporter" extensions="wtg"
        description="A turbine type, with a table for each density of the air."/>
    <importer id="trbx" name="WindFarmer turbine" class="org.cierzo.io.internal.turbines.TrbxImporter" extensions="trbx"
        description="A turbine type, with its operating modes, sound power and stated rating."/>
    <importer id="floris" name="FLORIS turbine" class="org.cierzo.io.internal.turbines.FlorisImporter" extensions="yaml, yml" priority="2"
        description="A turbine type from a FLORIS turbine file."/>
    <importer id="tab" name="WAsP observed climate" class="org.cierzo.io.internal.wasp.TabImporter" extensions="tab"
        description="A frequency table."/>
    <importer id="atlas" name="WAsP generalised climate" class="org.cierzo.io.internal.wasp.AtlasImporter" extensions="lib, gwc"
        description="A rose, at one height over one roughness.">
      <option id="import.height" label="Height" unit="m" min="1" max="1000"
          help="Unset, 100 m or the file's nearest."/>
      <option id="import.roughness" label="Roughness length" unit="m" min="0" max="5"
          help="Zero is water. Unset, 0.03 m or the file's nearest."/>
    </importer>
    <importer id="map" name="WAsP map" class="org.cierzo.io.internal.wasp.MapImporter" extensions="map"
        description="Contours and lines of roughness change, as grids.">
      <option id="import.cell" label="Cell size" unit="m" min="1" max="5000"
          help="Unset, at least 10 m, and coarse enough for about a million cells."/>
      <option id="import.elevation-unit" label="Unit of elevations" type="choice" choices="auto, m, ft, us-ft" default="auto"
          help="Needed only where the file states none and is not in metres, or states two."/>
    </importer>
    <importer id="shapefile" name="Shapefile" class="org.cierzo.io.internal.gis.ShapefileImporter" extensions="shp, zip"
        description="Points, lines and areas, with their .dbf and .prj.">
      <option id="import.setback" label="Setback" unit="m" min="0" max="100000"
          help="How far turbines keep from what is forbidden. Unset, it is 300 m from a point, 100 m from a line and nothing from an area."/>
      <option id="import.layer" label="Layers" type="text"
          help="Their names, with commas between. Unset, all are read."/>
      <option id="import.where" label="Only shapes where" type="text"
          help="A field and the values that it may have, as status=operating or name=Lease 5,Lease 6."/>
    </importer>
    <importer id="kml" name="KML" class="org.cierzo.io.internal.gis.KmlImporter" extensions="kml, kmz"
        description="The placemarks of Google Earth.">
      <option id="import.setback" label="Setback" unit="m" min="0" max="100000"
          help="How far turbines keep from what is forbidden. Unset, it is 300 m from a point, 100 m from a line and nothing from an area."/>
      <option id="import.layer" label="Layers" type="text"
          help="Their names, with commas between. Unset, all are read."/>
      <option id="import.where" label="Only shapes where" type="text"
          help="A field and the values that it may have, as status=operating or name=Lease 5,Lease 6."/>
    </importer>
    <importer id="geojson" name="GeoJSON" class="org.cierzo.io.internal.gis.GeoJsonImporter" extensions="geojson, json"
        description="Points, lines and areas.">
      <option id="import.setback" label="Setback" unit="m" min="0" max="100000"
          help="How far turbines keep from what is forbidden. Unset, it is 300 m from a point, 100 m from a line and nothing from an area."/>
      <option id="import.layer" label="Layers" type="text"
          help="Their names, with commas between. Unset, all are read."/>
      <option id="import.where" label="Only shapes where" type="text"
          help="A field and the values that it may have, as status=operating or name=Lease 5,Lease 6."/>
    </importer>
    <importer id="geopackage" name="GeoPackage" class="org.cierzo.io.internal.gis.GeoPackageImporter" extensions="gpkg"
        description="Layers of points, lines and areas, each in its own coordinate system.">
      <option id="import.setback" label="Setback" unit="m" min="0" max="100000"
          help="How far turbines keep from what is forbidden. Unset, it is 300 m from a point, 100 m from a line and nothing from an area."/>
      <option id="import.layer" label="Layers" type="text"
          help="Their names, with commas between. Unset, all are read."/>
      <option id="import.where" label="Only shapes where" type="text"
          help="A field and the values that it may have, as status=operating or name=Lease 5,Lease 6."/>
    </importer>
    <importer id="windio" name="windIO plant" class="org.cierzo.io.internal.yaml.WindIoImporter" extensions="yaml, yml, nc, nc4" priority="1"
        description="A wind energy system or any of its parts, with the files that it includes.">
      <option id="import.layout" label="Layout to read" type="text"
          help="Of a farm with several: its number from 1, or its name. Unset, the first."/>
    </importer>
    <importer id="wasp" name="WAsP resource" class="org.cierzo.io.internal.grid.WaspImporter" extensions="wrg, rsf"
        description="A rose at each node of a grid, or at scattered points."/>
    <importer id="grid" name="Grid" class="org.cierzo.io.internal.grid.GridImporter" extensions="grd, asc, tif, tiff" priority="1"
        description="Surfer, ESRI or GeoTIFF: elevation, roughness, or WAsP's grids of frequency, A and k for each sector.">
      <option id="import.elevation-unit" label="Unit of elevations" type="choice" choices="auto, m, ft, us-ft" default="auto"
          help="Needed only where the file states none and is not in metres, or states two."/>
    </importer>
    <importer id="iea37" name="IEA Task 37 case file" class="org.cierzo.io.internal.yaml.Iea37Importer"
        extensions="yaml, yml"
        description="A layout with the turbine and wind that it refers to, or a turbine, wind or boundary file."/>
    <importer id="picture" name="Background picture" class="org.cierzo.io.internal.grid.PictureImporter"
        extensions="png, jpg, jpeg, gif, bmp, tif, tiff"
        description="A GeoTIFF, or a picture with its world file (.pgw, .jgw, .tfw or .wld). The park refers to it, and holds no copy."/>
  </extension>
  <extension point="org.cierzo.core.exporters">
    <exporter id="csv" name="Table (CSV)" class="org.cierzo.io.internal.csv.CsvExporter" extensions="csv"
        description="One part of the park, with every digit.">
      <option id="export.table" label="Table" type="choice" choices="turbines, turbine-type, wind, boundary, forbidden, substations, hv-line, road" default="turbines"
          help="Which part a CSV file holds."/>
    </exporter>
    <exporter id="xlsx" name="Workbook" class="org.cierzo.io.internal.csv.WorkbookExporter" extensions="xlsx"
        description="A sheet for each part of the park, which imports again."/>
    <exporter id="geojson" name="GeoJSON" class="org.cierzo.io.internal.gis.GeoJsonExporter" extensions="geojson"
        description="All that is on the map, in longitude and latitude."/>
    <exporter id="kml" name="KML" class="org.cierzo.io.internal.gis.KmlExporter" extensions="kml, kmz"
        description="All that is on the map, for Google Earth."/>
    <exporter id="shapefile" name="Shapefile" class="org.cierzo.io.internal.gis.ShapefileExporter" extensions="shp"
        description="The turbines, and a file beside it for each other layer."/>
    <exporter id="dxf" name="DXF" class="org.cierzo.io.internal.gis.DxfExporter" extensions="dxf"
        description="All that is on the map, in the coordinates of the park."/>
    <exporter id="windio" name="windIO plant" class="org.cierzo.io.internal.yaml.WindIoExporter" extensions="yaml, yml"
        description="A wind energy system in one file."/>
    <exporter id="iea37" name="IEA Task 37 case" class="org.cierzo.io.internal.yaml.Iea37Exporter" extensions="iea37.yaml"
        description="A layout file, with its turbine and wind beside it."/>
  </extension>

  <extension point="org.cierzo.core.sharedOptions">
    <group of="importers" id="import" name="Import">
      <option id="import.crs" label="Coordinate system" type="text" flag="--crs"
          help="As EPSG:N: that of files which state none, and that of the park if it has none yet."/>
      <option id="import.type" label="Turbine type" type="text" flag="--type"
          help="The type of the imported turbines, by its name: one of this import, of the park or of the library."/>
      <option id="import.update" label="Update" type="boolean" default="false" flag="--update"
          help="Moves the park's turbines to the places of their namesakes in the files, and keeps their other properties."/>
      <option id="import.one-mast" label="Winds are of one mast" type="boolean" default="false"
          help="Joins files as the periods or heights of one wind, though their names or places differ."/>
      <option id="import.diameter" label="Rotor diameter" unit="m" min="1" max="1000" flag="--diameter"
          help="For a turbine type whose file does not give it."/>
      <option id="import.hub-height" label="Hub height" unit="m" min="1" max="1000" flag="--hub-height"
          help="For a turbine type, or for turbines, whose file does not give it."/>
    </group>
    <group of="import" id="merge" name="Merging into the park" affects="nothing">
      <option id="import.role" label="Read as" type="text" flag="--as"/>
      <option id="import.replace" label="Replace" type="boolean" flag="--replace"/>
    </group>
  </extension>
</plugin>
