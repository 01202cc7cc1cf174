package input

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/internal/schema"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/input/scan"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// Setting overrides one input in every workbook.
type Setting struct {
	flag     string
	position int
	entry    meaning.Field
}

// Simulate is the setting that --simulate stands for.
func Simulate() Setting {
	return Setting{"--simulate", scan.InputLabels.Of(valuation.InRunSimulation),
		meaning.Field{Cell: xlsx.Cell{Kind: xlsx.Text, Text: "yes"}}}
}

// ParseSettings reads "Label=value" texts as typed cells would be read. An empty
// value restores the input's default.
func ParseSettings(texts []string) ([]Setting, error) {
	r := newReader(nil)
	var settings []Setting
	var faults []error
	for _, text := range texts {
		s, err := r.parseSetting(text, settings)
		if err != nil {
			faults = append(faults, fmt.Errorf("--set %s: %w", say.English.Value(say.Quoted("", text)), err))
		} else {
			settings = append(settings, s)
		}
	}
	return settings, errors.Join(faults...)
}

func (r *reader) parseSetting(text string, earlier []Setting) (Setting, error) {
	label, value, found := strings.Cut(text, "=")
	if !found {
		return Setting{}, errors.New(`write it as "Label=value", such as "Recovery rate=5%"`)
	}
	position, stated, known := scan.InputLabels.Find(label)
	if !known || position == scan.FormatLabel {
		near, _ := meaning.Nearest(label, schema.Inputs)
		return Setting{}, fmt.Errorf("there is no such input; the nearest label is %q", near)
	}
	in, s := schema.Inputs[position], Setting{"--set", position,
		meaning.Field{Cell: xlsx.Cell{Kind: xlsx.Text, Text: value},
			Unit: stated}}
	if in.Kind == valuation.AmountKind {
		s.entry.Units = s.entry.StatedUnit().Scale
	}
	r.Findings = nil
	v, o := r.Checked(in, &s.entry)
	if o == meaning.Unreadable {
		return s, errors.New(r.Findings[len(r.Findings)-1].Message.String())
	}
	for _, other := range earlier {
		if w, p := r.Checked(in, &other.entry); other.position == position && (w != v || p != o) {
			return s, fmt.Errorf("%s is set twice; remove one", in.Label)
		}
	}
	return s, nil
}

// settingValue reads a setting the same way in every workbook, whatever decimal
// mark that workbook uses.
func (r *reader) settingValue(in *valuation.Input, s *Setting) (valuation.Entry, meaning.Reading) {
	marks := r.Marks
	defer func() { r.Marks = marks }()
	r.Marks = meaning.MarkEvidence{}
	if in.Kind == valuation.AmountKind {
		r.CheckUnit(meaning.LabelInSetting.With(say.Label("label", in.Label)), finding.Location{}, s.entry.Unit,
			r.UnitsOf(&s.entry), false)
	}
	return r.Checked(in, &s.entry)
}

// Fill stores the settings in a case, and returns the labels of those with a value.
func Fill(c *valuation.Case, settings []Setting) (labels []string) {
	r := newReader(nil)
	// In the table's order, Units is known before any amount.
	settings = slices.SortedFunc(slices.Values(settings), func(a, b Setting) int { return a.position - b.position })
	for k := range settings {
		in := schema.Inputs[settings[k].position]
		r.Case.Scheme = c.Scheme
		if v, o := r.settingValue(in, &settings[k]); o == meaning.Given {
			in.Set(c.Holder(), v)
			labels = append(labels, in.Label)
		}
	}
	return labels
}
