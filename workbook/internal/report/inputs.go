package report

import (
	"cmp"
	"slices"
	"strings"

	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/layout"
	"sponsorbook/workbook/internal/ooxml/sheet"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// inputsSheet lists every input, given or not, so that each keeps its row from run to run.
func (b *builder) inputsSheet() {
	p := b.newPage(auditInputs, "Inputs as understood", "The formulas on the other audit sheets read these cells. "+
		legend, 38, 28, 10, 18, 34)
	head := layout.Head
	head.Indent = 1
	p.Line(sheet.Text("Input", layout.Head), sheet.Text("Value used", layout.Head.Aligned(sheet.Right)),
		sheet.Text("Unit", head), sheet.Text("Source", head), sheet.Text("As typed, if different", head))
	p.Freeze(0)

	p.Heading("This run")
	style := layout.Computed
	style.Wrap = true
	fact := func(name, text, explanation string) sheet.Ref {
		return p.Wide(label(name), sheet.Text(text, style), remark(explanation)).Move(0, 1)
	}
	assumption := func(name, text, flag string, flagged bool) {
		if !flagged {
			flag = ""
		}
		p.Line(label(name), sheet.Text(text, style), remark(""), remark(flag), remark(""))
	}
	b.version = fact("Program", "sponsorbook "+b.Version, "")
	b.fingerprint = fact("Fingerprint of the inputs", b.Return.Fingerprint(),
		"The same inputs, curve and tables always give the same fingerprint.")
	b.language = fact("Language of the summary", b.Printer.Language(), "")
	assumption("Published curve", cmp.Or(b.Return.CurveSource, "none"), "--curve", b.Return.CurveSource != "")
	assumption("Parameter tables", cmp.Or(b.Return.ParameterSource, "built in"), "--parameters",
		b.Return.ParametersFromFlag)

	if k := slices.IndexFunc(b.Return.Scenarios, func(s input.Scenario) bool { return s.File != "" }); k >= 0 {
		assumption("Scenarios for the batch", b.Return.Scenarios[k].File, "--scenarios", true)
	} else {
		assumption("Scenarios for the batch", "none", "", false)
	}
	group := ""
	for k, in := range schema.Inputs {
		source := &b.Return.Sources[k]
		v, given := in.Get(b.c.Holder())
		if in.Group != group {
			group = in.Group
			p.Heading(group)
		}
		value := b.inputCell(in.Kind, v, given, true)
		line := p.Line(label(in.Label), value, remark(schema.Unit(in, b.unit)), remark("default"),
			remark(asTyped(in.Kind, v, source)))
		switch from := line.Move(0, sourceColumn-1); {
		case source.Flag != "":
			p.Put(from.First.Row, sourceColumn, remark(source.Flag))
		case source.Typed:
			linkTo(p, from, finding.Location{Sheet: source.Sheet, Address: source.Cell.Address})
		case value.Kind == xlsx.Blank:
			p.Put(from.First.Row, sourceColumn, remark("not given"))
		}
		b.inputs = append(b.inputs, line.Move(0, 1))
	}
}

// sourceColumn holds the cell, or the flag, that each input came from.
const sourceColumn = 4

// in is the audit's cell for an input.
func (b *builder) in(key *valuation.Input) sheet.Ref {
	return b.inputs[schema.Position(key.Label)]
}

// inputCell shows an input's value. An absent one is blank, which formulas test with ISNUMBER.
func (b *builder) inputCell(kind valuation.Kind, v valuation.Entry, given, wrap bool) sheet.Cell {
	switch {
	case !given:
		return sheet.Cell{Style: layout.Input}
	case kind == valuation.AmountKind:
		return sheet.Number(v.Number, layout.Input.As(b.amount))
	case kind == valuation.PercentageKind:
		return sheet.Number(v.Number, layout.Input.As(sheet.Percent3))
	case kind == valuation.NumberKind:
		return sheet.Number(v.Number, layout.Input)
	}
	style := layout.Input
	style.Wrap = wrap
	return sheet.Text(schema.Display(kind, v), style)
}

// asTyped is what the cell held, if that differs from the value used.
func asTyped(kind valuation.Kind, v valuation.Entry, s *input.Source) string {
	switch typed := meaning.Shown(&s.Cell); {
	case s.Flag != "" && s.Typed:
		return finding.Location{Sheet: s.Sheet, Address: s.Cell.Address}.String() + " has " + typed
	case !s.Typed || (kind == valuation.DateKind && s.Cell.Kind == xlsx.Number) ||
		strings.TrimSpace(typed) == schema.Display(kind, v):
	case s.Cell.Kind != xlsx.Number || s.Cell.Number != v.Number:
		return typed
	}
	return ""
}

// linkTo makes a cell name, and lead to, one of the user's.
func linkTo(p *layout.Page, from sheet.Ref, to finding.Location) {
	if to.Row == 0 {
		p.Put(from.First.Row, from.First.Column, remark(to.Sheet))
		return
	}
	style := layout.Link
	style.Size, style.Indent, style.Wrap = 9, 1, true
	p.Put(from.First.Row, from.First.Column, sheet.Text(to.String(), style))
	p.Links = append(p.Links, sheet.Link{From: from, To: sheet.Elsewhere(to.Sheet, to.Address)})
}
