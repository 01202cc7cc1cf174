package page

import (
	"bytes"
	"path"
	"slices"
	"strconv"
	"strings"

	"sponsorbook/internal/form"
	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/valuation/whatif"
	"sponsorbook/workbook/internal/book"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/html"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/input/meaning"
	"sponsorbook/workbook/internal/ooxml/graft"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// original is a workbook that the form is changing, read with no shared file.
type original struct {
	id   int
	file *xlsx.Book
	read *input.Return
}

// original is nil for a fund that is typed from nothing.
func (r *request) original() (*original, error) {
	if len(r.Source.Files) == 0 {
		return nil, nil
	}
	opened, err := r.Source.Files[0].open(&input.Assumptions{})
	if err != nil {
		return nil, err
	}
	return &original{r.ID, opened.File, opened.Inputs(0)}, nil
}

// base is the case that the form's answers go into.
func (o *original) base(language string) *valuation.Case {
	if o != nil {
		return &o.read.Case
	}
	return blankCase(language)
}

func blankCase(language string) *valuation.Case {
	c := valuation.NewCase()
	valuation.InLanguage.Set(c.Holder(), valuation.Entry{Text: language})
	return &c
}

// readBoxes serves each keystroke, so a workbook is sent and read only once. The ID names that workbook.
func (s *Session) readBoxes(r *request) reply {
	var err error
	if len(r.Source.Files) > 0 || r.ID == 0 {
		if s.original, err = r.original(); err != nil {
			return *r.refusal(r.Source.Files[0].Name, err)
		}
	} else if s.original == nil || s.original.id != r.ID {
		return reply{State: forgotten}
	}
	a := readDraft(r.printer(), s.original.base(r.Language), r.Source.Draft)
	a.reviewSlips()
	out := a.reply(r)
	out.Boxes = restated(r.printer(), &a.c.Scheme, r.Source.Draft.Boxes)
	out.Pasted = restatedPaste(r.printer(), &a.c.Scheme, r.Source.Draft.Pasted)
	return out
}

func (a *answers) reply(r *request) reply {
	out := reply{State: done, Echoes: a.echoes}
	if a.echoes[len(form.Fields)].Severity != valuation.Error {
		out.HTML = html.Benefits(r.printer(), a.c.CashFlows, &a.c.Scheme)
	}
	if a.failed() {
		out.State = faulty
	}
	for _, f := range a.elsewhere {
		out.Told = append(out.Told, r.printer().Say(f.Message))
	}
	return out
}

// fromForm values a workbook that holds the form's answers, so that the download is what is on show.
func (s *shown) fromForm(r *request) *reply {
	o, err := r.original()
	if err != nil {
		return r.refusal(s.files[0].Name, err)
	}
	a := readDraft(r.printer(), o.base(r.Language), r.Source.Draft)
	if a.failed() {
		return new(a.reply(r))
	}
	var own []whatif.Scenario
	for k := 0; o != nil && k < len(o.read.Scenarios); k++ {
		own = append(own, o.read.Scenarios[k].Scenario)
	}
	all, labels := withKept(own, r.Source.Draft.Kept, a.c), answered(r.Source.Draft)
	data, cells, retyped := o.retype(s.files, a.c, all[len(own):], labels)
	if retyped {
		lost, kept := o.read.Formulas(cells)
		if question := r.confirmation(lost); question != nil {
			return question
		}
		if len(kept) > 0 && !o.gives(a.c) {
			stale := mayBeStale.With(say.Text("cells", inBrief(kept)))
			a.doubts = append(a.doubts, doubt{cell: kept[0], message: stale})
			data, err = graft.MarkStale(data)
		}
		s.name = completedName(s.printer, path.Base(s.files[0].Name))
	} else {
		s.name = fileName(a.c.Scheme.Name) + ".xlsx"
		data, err = templates.WithScenarios(a.c, all, labels...)
		if o != nil {
			s.reply.Told = []string{s.printer.Words(newWorkbook, say.Text("name", s.files[0].Name))}
		}
	}
	var opened *book.Book
	if err == nil {
		opened, err = book.Open(data, s.assumptions)
	}
	if err != nil {
		return r.refusal(s.name, err)
	}
	return s.fromWorkbook(r, s.name, opened, a.doubts)
}

// confirmation asks before a formula is typed over, unless the user has agreed to that already.
func (r *request) confirmation(formulas []finding.Location) *reply {
	formulas = slices.DeleteFunc(formulas, func(at finding.Location) bool {
		return slices.Contains(r.Source.Draft.Overwrite, at.String())
	})
	if len(formulas) == 0 {
		return nil
	}
	question := r.printer().Words(replaceFormulas, say.Text("cells", inBrief(formulas)))
	out := &reply{State: unconfirmed, Told: []string{question}}
	for _, at := range formulas {
		out.Formulas = append(out.Formulas, at.String())
	}
	return out
}

func inBrief(cells []finding.Location) string {
	const most = 5
	var names []string
	for _, at := range cells[:min(len(cells), most)] {
		names = append(names, at.String())
	}
	if len(cells) > most {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}

// gives reports whether the workbook has these inputs already.
func (o *original) gives(c *valuation.Case) bool {
	meant := *o.read
	meant.Case = *c
	return meant.Fingerprint() == o.read.Fingerprint()
}

// answered are the labels of the boxes with something in them, which are written out even if that is the default.
func answered(d *draft) (labels []string) {
	for k, b := range d.Boxes {
		if strings.TrimSpace(b.Text) != "" {
			labels = append(labels, form.Fields[k].Input.Label)
		}
	}
	return labels
}

// withKept adds the kept what-ifs, each under a name that is free.
func withKept(all []whatif.Scenario, kept []keptScenario, c *valuation.Case) []whatif.Scenario {
	for _, k := range kept {
		asked := meaning.Tidy(k.Name)
		name := asked
		for n := 2; slices.ContainsFunc(all, func(s whatif.Scenario) bool {
			return strings.EqualFold(s.Name, name)
		}); n++ {
			name = asked + " " + strconv.Itoa(n)
		}
		all = append(all, k.Moves.scenario(name, c))
	}
	return all
}

// retype changes the user's own workbook. It reads the result again, and is false unless that gives exactly
// the case and the scenarios that were meant.
func (o *original) retype(files []file, c *valuation.Case, more []whatif.Scenario, shown []string) (data []byte,
	cells []graft.Typed, safe bool) {
	if o == nil {
		return nil, nil, false
	}
	cells, found := o.read.Changes(o.file, c, more, shown)
	if found && len(cells) == 0 {
		return files[0].read(), nil, true
	}
	var out bytes.Buffer
	if !found || graft.Retype(&out, o.file, cells) != nil {
		return nil, nil, false
	}
	meant := *o.read
	meant.Case, meant.Scenarios = *c, slices.Clip(meant.Scenarios)
	for _, s := range more {
		meant.Scenarios = append(meant.Scenarios, input.Scenario{Scenario: s})
	}
	again, err := book.Open(out.Bytes(), &input.Assumptions{})
	return out.Bytes(), cells, err == nil && !again.IsRegister() && !finding.Failed(again.Inputs(0).Findings) &&
		again.Inputs(0).Fingerprint() == meant.Fingerprint()
}

// fileName leaves out what Windows does not allow in one.
func fileName(name string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`<>:"/\|?*`, r) {
			return -1
		}
		return r
	}, name)
}
