package templates

import (
	"archive/zip"
	"bytes"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sponsorbook/internal/meta"
	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
)

var update = flag.Bool("update", false, "rewrite the tables in docs/inputs.md")

// Each row must reach the field that the valuation checks under the same label.
func TestEveryNumberIsBoundToItsOwnField(t *testing.T) {
	bind := func() (*valuation.Case, []Input) {
		c := Example()
		c.OtherSponsors = []valuation.Sponsor{{Role: valuation.Guarantor, Interest: new(0.0)}}
		return &c, slices.Concat(Inputs(&c), CashFlowColumns(&c.CashFlows[0]), SponsorColumns(&c.OtherSponsors[0]))
	}
	_, all := bind()
	for k := range all {
		c, inputs := bind()
		in := &inputs[k]
		allowed, has := valuation.RangeOf(in.Label)
		if has != in.Kind.Numeric() || allowed.Percent != (in.Kind == Percentage) {
			t.Errorf("%s: its kind and its range (%v) disagree", in.Label, allowed)
		}
		if has {
			in.Set(Value{Number: 2*allowed.Min - 1000})
			if refusal := c.Check(); len(refusal) == 0 || refusal[0].Input != in.Label {
				t.Errorf("%s out of range gives %v", in.Label, refusal)
			}
		}
	}
}

func sheetOf(in *valuation.Input) string {
	if meta.Get(in).Prominence == meta.OnOptions {
		return OptionsSheet
	}
	return InputsSheet
}

func TestTheTemplateHelpsWithEveryInput(t *testing.T) {
	content, err := Template(new(valuation.NewCase()))
	if err != nil {
		t.Fatal(err)
	}
	if again, _ := Template(new(valuation.NewCase())); !bytes.Equal(content, again) {
		t.Error("two templates differ")
	}
	f, err := excelize.OpenReader(bytes.NewReader(content))
	if err != nil {
		t.Fatal(err)
	}
	for _, in := range schema.Inputs {
		rows, _ := f.GetRows(sheetOf(in))
		rules, _ := f.GetDataValidations(sheetOf(in))
		n := slices.IndexFunc(rows, func(r []string) bool { return len(r) > 1 && r[0] == in.Label })
		if n < 0 || rows[n][1] != "" || (rows[n][2] == "required") != in.Required || rows[n][5] != in.Help ||
			in.Help == "" {
			t.Fatalf("%s is missing, filled in, wrongly marked or without help", in.Label)
		}
		checked := slices.ContainsFunc(rules, func(r *excelize.DataValidation) bool {
			return strings.HasPrefix(r.Sqref, fmt.Sprintf("B%d:", n+1))
		})
		if checked == (in.Kind == valuation.TextKind) {
			t.Errorf("%s: validation is %v", in.Label, checked)
		}
	}
}

func referenceRow(in *valuation.Input) string {
	name, allowed := in.Label, strings.Join(in.Choices, ", ")
	if in.Required {
		name = "**" + name + "**"
	}
	switch in.Kind {
	case valuation.AmountKind, valuation.PercentageKind, valuation.NumberKind:
		allowed = in.Range.String()
	case valuation.TextKind:
		allowed = "text"
	case valuation.DateKind:
		allowed = "a date"
	case valuation.CurrencyKind:
		allowed = "three letters"
	default:
	}
	help := in.Help
	if len(in.Aliases) > 0 {
		aliases := slices.Clone(in.Aliases)
		for k := range aliases {
			aliases[k] = strings.TrimSpace(aliases[k])
		}
		help += " Also: " + strings.Join(aliases, "; ") + "."
	}
	return fmt.Sprintf("| %s | %s | %s | %s |\n", name, allowed, newForm(say.English).defaultText(in), help)
}

func TestTheReferencePage(t *testing.T) {
	const path, marker = "../docs/inputs.md", "<!-- From here on, `make docs` writes this page. -->\n"
	var tables strings.Builder
	start := func(heading string) {
		tables.WriteString("\n### " + heading + "\n\n| Label | Allowed | If blank | Meaning |\n|---|---|---|---|\n")
	}
	group := ""
	for _, in := range schema.Inputs {
		if in.Group != group {
			group = in.Group
			start(sheetOf(in) + ": " + strings.ToLower(group))
		}
		tables.WriteString(referenceRow(in))
	}
	start(CashFlowsSheet + ": the columns after Year")
	for _, in := range schema.OfYear {
		tables.WriteString(referenceRow(in))
	}
	start(SponsorsSheet + ": the columns before those of the accounts")
	for _, in := range schema.OfSponsor[:4] {
		tables.WriteString(referenceRow(in))
	}
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	head, tail, _ := strings.Cut(string(page), marker)
	if *update {
		if err := os.WriteFile(path, []byte(head+marker+tables.String()), 0o666); err != nil {
			t.Fatal(err)
		}
	} else if tail != tables.String() {
		t.Error("docs/inputs.md is out of date: run make docs")
	}
}

func TestTheTemplateSuitsExcelAndOtherReaders(t *testing.T) {
	content, err := Template(new(valuation.NewCase()))
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		t.Fatal(err)
	}
	workbook, _ := fs.ReadFile(archive, "xl/workbook.xml")
	properties, _ := fs.ReadFile(archive, "docProps/core.xml")
	if len(workbook) == 0 || bytes.Contains(workbook, []byte("filterPrivacy")) ||
		!bytes.Contains(properties, []byte("<cp:coreProperties")) {
		t.Errorf("%s\n%s", workbook, properties)
	}
}
