package page

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/klauspost/compress/zip"

	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/collection"
	"sponsorbook/workbook/internal/export"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/result"
)

func (r *request) blank() reply {
	name, write := templateName, func() ([]byte, error) { return templates.Template(blankCase(r.Language)) }
	if r.Kind == blankRegister {
		name, write = registerName, func() ([]byte, error) { return templates.RegisterIn(r.Language, nil) }
	}
	data, err := write()
	return r.saved(r.printer().Words(name)+".xlsx", data, err)
}

func (r *request) saved(name string, data []byte, err error) reply {
	if err != nil {
		return *r.refusal(name, err)
	}
	return reply{State: done, Name: name, data: data}
}

func (s *shown) download(r *request) reply {
	var out bytes.Buffer
	var err error
	name := strings.TrimSuffix(s.name, path.Ext(s.name)) + "." + string(r.Kind)
	switch r.Kind {
	case zipArchive:
		return s.zip(r, name)
	case csvTable:
		err = s.csv(r, &out)
	case jsonLines:
		err = s.json(r, &out)
	default:
		name, err = s.name, s.write(&out)
	}
	return r.saved(name, out.Bytes(), err)
}

// records are those on show. Many are valued again, since only their sums were kept.
func (s *shown) records(r *request, take func(*result.Record)) {
	if s.fund != nil {
		take(new(*s.fund))
	} else {
		s.each(r, take)
	}
}

// csv has semicolons where the language has a decimal comma, as its Excel expects.
func (s *shown) csv(r *request, to io.Writer) error {
	var spool bytes.Buffer
	decimal, _ := r.printer().Marks()
	table := collection.NewCSV(&spool, decimal == ",", s.assumptions.Scenarios)
	s.records(r, func(fund *result.Record) { table.Add(fund, s.assumptions) })
	if err := table.Close(); err != nil {
		return err
	}
	return table.Finish(to, &spool)
}

func (s *shown) json(r *request, to *bytes.Buffer) error {
	if s.comparison != nil {
		line, err := export.ComparisonJSON(s.comparison)
		to.Write(append(line, '\n'))
		return err
	}
	all := &collection.Collection{Lean: true}
	s.records(r, func(fund *result.Record) {
		all.Add(fund, s.assumptions)
		to.Write(append(export.JSON(fund), '\n'))
	})
	return nil
}

// zip completes each workbook. One that cannot be completed is left out, and the reply says why.
func (s *shown) zip(r *request, name string) reply {
	var out bytes.Buffer
	archive, p := zip.NewWriter(&out), r.printer()
	var told []string
	taken := map[string]bool{}
	for k := range s.files {
		content, language, err := s.complete(r, k)
		if err != nil {
			told = append(told, p.Words(leftOutOfZip, say.Text("name", s.files[k].Name),
				say.Named("reason", fault.MessageOf(err))))
			continue
		}
		if notice := p.Words(someInTheirOwn); language != r.Language && !slices.Contains(told, notice) {
			told = append(told, notice)
		}
		wanted := completedName(p, s.files[k].Name)
		folder, base := path.Split(wanted)
		member := wanted
		for n := 2; taken[strings.ToLower(member)]; n++ {
			member = folder + strconv.Itoa(n) + " " + base
		}
		taken[strings.ToLower(member)] = true
		// A workbook is packed already.
		w, err := archive.CreateHeader(&zip.FileHeader{Name: member, Method: zip.Store, Modified: time.Now()})
		if err == nil {
			_, err = w.Write(content)
		}
		if err != nil {
			return *r.refusal(name, err)
		}
		r.progress(float64(k+1) / float64(len(s.files)))
	}
	if len(taken) == 0 {
		return reply{State: done, Told: told}
	}
	err := archive.Close()
	saved := r.saved(name, out.Bytes(), err)
	saved.Told = told
	return saved
}

// complete also gives the language of the sheets that it wrote.
func (s *shown) complete(r *request, file int) (data []byte, language string, err error) {
	a := *s.assumptions
	opened, err := s.files[file].open(&a)
	if err != nil {
		return nil, "", err
	}
	language = r.Language
	if !opened.IsRegister() && !opened.Inputs(0).Typed(valuation.InLanguage) {
		a.Language = r.Language
	}
	var refusal error
	err = opened.Value(context.Background(), s.options(r, file), func(fund *result.Record) {
		if fund.Row() == 0 {
			language = fund.Printer().Language()
		}
		k := slices.IndexFunc(fund.Findings, func(f finding.Located) bool { return f.Severity == valuation.Error })
		if k >= 0 && fund.Row() == 0 {
			refusal = &fault.Error{Message: fund.Findings[k].Message}
		}
	})
	var out bytes.Buffer
	if err = cmp.Or(err, refusal); err == nil {
		err = opened.Write(&out)
	}
	return out.Bytes(), language, err
}
