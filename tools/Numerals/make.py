"""Makes Toolkit.Fonts/Embedded/numerals.ttf from Barlow Condensed. It needs Debian's python3-fonttools.

    npm pack @fontsource/barlow-condensed && tar xf fontsource-barlow-condensed-*.tgz
    python3 tools/Numerals/make.py package/files/barlow-condensed-latin-600-normal.woff
"""
import sys

from fontTools import subset
from fontTools.ttLib import TTFont

OUTPUT = "Toolkit.Fonts/Embedded/numerals.ttf"
CHARACTERS = [*range(0x20, 0x7F), *map(ord, "°±µ×€£¥−…")]

font = TTFont(sys.argv[1], recalcTimestamp=False)
font.flavor = None

# Map the digits to their tabular forms, so that they share one width with no shaping.
layout = font["GSUB"].table
tabular = {}
for record in layout.FeatureList.FeatureRecord:
    if record.FeatureTag == "tnum":
        for index in record.Feature.LookupListIndex:
            tabular.update(layout.LookupList.Lookup[index].SubTable[0].mapping)
for table in font["cmap"].tables:
    table.cmap = {code: tabular.get(name, name) if chr(code).isdigit() else name for code, name in table.cmap.items()}

# The line ends at the top of the digits, so lower what would be cut there.
outlines = font["glyf"]
top = outlines[tabular["zero"]].yMax
for character in "°/%()":
    glyph = outlines[font.getBestCmap()[ord(character)]]
    glyph.coordinates.translate((0, min(0, top - glyph.yMax)))

subsetter = subset.Subsetter(subset.Options(drop_tables=["GSUB", "GPOS", "GDEF", "DSIG"], name_IDs=["*"]))
subsetter.populate(unicodes=CHARACTERS)
subsetter.subset(font)
font.save(OUTPUT)
