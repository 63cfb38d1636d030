<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.cierzo.core.importers">
    <importer id="csv" name="Table (CSV)" class="org.cierzo.io.internal.csv.CsvImporter" extensions="csv, tsv, txt, dat"
        description="Points, outlines, lines, a turbine curve or a Weibull rose.">
      <option id="import.decimal" label="Decimal mark" type="choice" choices="auto, point, comma" default="auto"
          help="Needed only where every number could be read both ways, as 1,341 can."/>
    </importer>
    <importer id="iea37" name="IEA Task 37 case file" class="org.cierzo.io.internal.yaml.Iea37Importer"
        extensions="yaml, yml"
        description="A layout with the turbine and wind that it refers to, or a turbine, wind or boundary file."/>
    <importer id="picture" name="Background picture" class="org.cierzo.io.internal.PictureImporter"
        extensions="png, jpg, jpeg, gif, bmp, tif, tiff"
        description="A picture with its world file (.pgw, .jgw, .tfw or .wld). The park refers to it, and holds no copy."/>
  </extension>
</plugin>
