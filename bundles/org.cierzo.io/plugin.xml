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
          help="Titles, with commas between, for a mast with several sensors. Unset, the highest are read."/>
    </importer>
    <importer id="wasp" name="WAsP resource" class="org.cierzo.io.internal.grid.WaspImporter" extensions="wrg, rsf"
        description="A rose at each node of a grid, or at scattered points."/>
    <importer id="grid" name="Surfer or ESRI grid" class="org.cierzo.io.internal.grid.GridImporter" extensions="grd, asc"
        description="Elevation, roughness, or WAsP's grids of frequency, A and k for each sector."/>
    <importer id="iea37" name="IEA Task 37 case file" class="org.cierzo.io.internal.yaml.Iea37Importer"
        extensions="yaml, yml"
        description="A layout with the turbine and wind that it refers to, or a turbine, wind or boundary file."/>
    <importer id="picture" name="Background picture" class="org.cierzo.io.internal.PictureImporter"
        extensions="png, jpg, jpeg, gif, bmp, tif, tiff"
        description="A picture with its world file (.pgw, .jgw, .tfw or .wld). The park refers to it, and holds no copy."/>
  </extension>
  <extension point="org.cierzo.core.exporters">
    <exporter id="layout-csv" name="Layout table" class="org.cierzo.io.internal.csv.LayoutExporter" extensions="csv"
        description="The turbines, with every digit of their positions."/>
  </extension>
</plugin>
