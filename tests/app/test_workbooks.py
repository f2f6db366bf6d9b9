"""Workbooks in the many forms that the format allows."""
import random
import re
import subprocess
import zipfile

from program import PROGRAM, ProgramTest

HEADER = ["from", "to", "length", "demand"]


def parts_of(sheets, draw):
    """The parts of a workbook, with each freedom that the format leaves decided by `draw`."""
    strings = []

    def cell(value, place):
        at = f' r="{place}"' if place else ""
        if not isinstance(value, str):
            return f"<c{at}><v>{draw.choice([repr(value), f'{value:.12E}'])}</v></c>"
        if value.startswith("<"):
            return f"<c{at}>{value}</c>"
        runs = draw.choice([f"<t>{value}</t>", f"<r><t>{value[:1]}</t></r><r><rPr><b/></rPr><t>{value[1:]}</t></r>"])
        runs += draw.choice(["", "<rPh><t>guide</t></rPh>"])
        if draw.random() < 0.5:
            return f'<c{at} t="inlineStr"><is>{runs}</is></c>'
        strings.append(f"<si>{runs}</si>")
        return f'<c{at} t="s"><v>{len(strings) - 1}</v></c>'

    parts, listed, links = {}, "", ""
    for number, (name, rows) in enumerate(sheets.items()):
        placed = draw.random() < 0.5
        body = "".join(
            (f'<row r="{2 * line + 3}">' if placed else "<row>")
            + "".join(cell(value, placed and f"{'BCDEF'[at]}{2 * line + 3}") for at, value in enumerate(row))
            + "</row>"
            for line, row in enumerate(rows)
        )
        parts[f"xl/s/{number}.xml"] = f"<worksheet NS><sheetData>{body}</sheetData></worksheet>"
        state = ' state="hidden"' if name == "Hidden" else ""
        listed += f'<sheet name="{name}" xmlns:r="urn:r" r:id="r{number}"{state}/>'
        links += f'<Relationship Id="r{number}" Target="{draw.choice(["", "/xl/", "../xl/"])}s/{number}.xml"/>'
    parts["xl/workbook.xml"] = f"<workbook NS><sheets>{listed}</sheets></workbook>"
    parts["xl/sharedStrings.xml"] = f"<sst NS>{''.join(strings)}</sst>"
    for name, text in parts.items():
        prefixed = re.sub("<(/?)", r"<\1x:", text).replace("NS", 'xmlns:x="urn:main"')
        parts[name] = draw.choice([prefixed, text.replace("NS", 'xmlns="urn:main"')])
    links = f"<Relationships>{links}</Relationships>"
    return {"[Content_Types].xml": "<Types/>", "xl/_rels/workbook.xml.rels": links, **parts}


class WorkbookTest(ProgramTest):
    def pack(self, parts):
        with zipfile.ZipFile(self.folder / "w.xlsx", "w") as archive:
            for name, text in parts.items():
                archive.writestr(name, text)
        return "w.xlsx"

    def book(self, seed=0, **sheets):
        return self.pack(parts_of(sheets, random.Random(seed)))

    def test_every_form_reads_the_same(self):
        for seed in range(20):
            draw = random.Random(seed)
            rows = [[f"n{n}", f"n{n + 1}", 10, draw.randint(1, 9000) / 1000] for n in range(5)]
            found = self.json("check", self.book(seed, Streets=[HEADER, *rows]), "--decimal", "comma", "--depot", "n0")
            self.assertAlmostEqual(found["total_demand"], sum(row[3] for row in rows), msg=seed)

    def test_text_does_not_rescale_numbers(self):
        book = self.book(Streets=[HEADER, ["a", "b", 9, 1.125], ["b", "c", 9, "2,5"]])
        self.assertEqual(self.json("check", book)["total_demand"], 3.625)

    def test_covers_and_hidden_sheets_give_way(self):
        streets = [HEADER, ["a", "b", 9, 1], ["b", "c", 9, 2]]
        book = self.book(
            Cover=[["From", "To"], ["May", "June"], ["July", "August"]],
            Totals=[["From", "To", "Cost"], ["May", "June", 9000]],
            Hidden=streets + [["c", "d", 9, 4]],
            North=streets,
            South=streets + [["c", "d", 9, 8]],
        )
        found = self.json("check", book)
        self.assertEqual(found["total_demand"], 3)
        self.assertIn("hold streets too: South;", str(found["warnings"]))
        self.assertEqual(self.json("check", book, "--layer", "hidden")["total_demand"], 7)

    def test_a_formula_counts_by_its_result_and_is_refused_without_one(self):
        book = self.book(Streets=[HEADER, ["a", "b", 9, "<f>2*3</f><v>6</v>"]])
        self.assertEqual(self.json("check", book)["total_demand"], 6)
        book = self.book(Streets=[HEADER, ["a", "b", 9, "<f>2*3</f>"]])
        self.assertIn("formula without a stored result", self.scarp("check", book, status=2).stderr)

    def test_a_workbook_beyond_the_limits_is_refused(self):
        parts = parts_of({"Streets": [HEADER]}, random.Random(0))
        far = "".join(f'<row><c r="XFD{row}"><v>1</v></c></row>' for row in range(1, 1300))
        for sheet, message in [(f"<w>{far}</w>", "more cells than the limit"), ("<!DOCTYPE w><w/>", "damaged")]:
            book = self.pack({**parts, "xl/s/0.xml": sheet})
            self.assertIn(message, self.scarp("check", book, status=2).stderr)

    def test_damage_gives_a_network_or_a_refusal(self):
        for seed in range(40):
            draw = random.Random(seed)
            parts = parts_of({"Streets": [HEADER, ["a", "b", 9, 1]]}, draw)
            name = draw.choice(sorted(parts))
            at = draw.randrange(len(parts[name]))
            start, end = parts[name][:at], parts[name][at:]
            parts[name] = start + draw.choice(["", "9" + end, end[1:]])
            done = subprocess.run([PROGRAM, "check", self.pack(parts)], cwd=self.folder, capture_output=True)
            self.assertIn(done.returncode, (0, 2), seed)
