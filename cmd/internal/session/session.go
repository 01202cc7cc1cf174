// Package session answers the page's requests. It holds what is on show, and knows nothing of JavaScript.
package session

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"path"
	"strings"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

// Request is one thing that the page asks for.
type Request struct {
	Action Action `json:"action"`
	// Files are for Open, Fields and Flows for Fill, and Moves for WhatIf.
	Files    []File   `json:"files"`
	Fields   []string `json:"fields"`
	Flows    string   `json:"flows"`
	Moves    Moves    `json:"moves"`
	Simulate bool     `json:"simulate"`

	// Read gives a file's bytes, and Progress is told the share of the work done.
	Read     func(file int) []byte `json:"-"`
	Progress func(done float64)    `json:"-"`
}

// Action is what is asked for.
type Action string

// The actions.
const (
	Open     Action = "open"
	Fill     Action = "fill"
	WhatIf   Action = "whatif"
	Download Action = "download"
	Template Action = "template"
)

// File is one that the user chose.
type File struct {
	Name string `json:"name"`
	Size int64  `json:"size"`
}

// Reply is what to show or to save.
type Reply struct {
	State State  `json:"state"`
	HTML  string `json:"html"`
	// HasBenefits is true if rates can be moved, and CanSimulate if the simulation has yet to run.
	HasBenefits bool `json:"hasBenefits"`
	CanSimulate bool `json:"canSimulate"`
	// Notices are about the form's fields.
	Notices []Notice `json:"notices,omitempty"`
	// Name and Data are a file to save.
	Name string `json:"name"`
	Data []byte `json:"-"`
}

// State is what the page then shows.
type State string

// The states.
const (
	Failed    State = "failed"
	Valued    State = "valued"
	Collected State = "collected"
)

// Session is what is on show.
type Session struct {
	// name and write make the download.
	name  string
	write func(io.Writer) error
	// outcome and fund are set when one fund is on show.
	outcome *workbook.Outcome
	fund    *valuation.Case
}

// Do never panics: a fault of ours is a message, and the page goes on working.
func (s *Session) Do(r *Request) (reply Reply) {
	defer func() {
		if cause := recover(); cause != nil {
			reply = failure("This", fmt.Errorf("sponsorbook met a fault of its own (%v); please report it", cause))
		}
	}()
	switch {
	case r.Action == Open && len(r.Files) > 0:
		return s.open(r)
	case r.Action == Fill:
		return s.fill(r)
	case r.Action == Template:
		data, err := templates.Template(new(valuation.NewCase()))
		return download("template.xlsx", data, err)
	case r.Action == WhatIf && s.outcome != nil:
		return s.whatIf(r.Moves)
	case r.Action == Download && s.write != nil:
		var out bytes.Buffer
		err := s.write(&out)
		return download(s.name, out.Bytes(), err)
	}
	return failure("This", workbook.ErrNotValued)
}

func failure(name string, err error) Reply {
	return Reply{State: Failed, HTML: workbook.Failure(name, err).HTML()}
}

func download(name string, data []byte, err error) Reply {
	if err != nil {
		return failure(name, err)
	}
	return Reply{State: Valued, Name: name, Data: data}
}

func (r *Request) book(k int) (*workbook.Book, error) {
	if r.Files[k].Size > workbook.MaxSize {
		return nil, workbook.ErrTooLarge
	}
	return workbook.Open(r.Read(k), r.settings()...)
}

func (r *Request) settings() []string {
	if r.Simulate {
		return []string{valuation.InRunSimulation.Label + "=yes"}
	}
	return nil
}

// value gives each of a file's outcomes its name.
func (r *Request) value(k int, name string, book *workbook.Book, each func(*workbook.Outcome)) {
	options := valuation.Options{Progress: func(done, total int) {
		r.Progress((float64(k) + float64(done)/float64(total)) / float64(max(1, len(r.Files))))
	}}
	_ = book.Value(context.Background(), options, func(o *workbook.Outcome) { // the page cancels by ending the worker
		o.File = name
		each(o)
	})
}

func (s *Session) open(r *Request) Reply {
	*s = Session{}
	all := new(workbook.Exercise)
	s.name, s.write = "collected.xlsx", all.Write
	for k, file := range r.Files {
		book, err := r.book(k)
		switch alone := len(r.Files) == 1; {
		case err != nil && alone:
			return failure(file.Name, err)
		case err != nil:
			all.Add(workbook.Failure(file.Name, err))
		case alone && !book.IsRegister():
			return s.show(r, file.Name, book)
		default:
			r.value(k, file.Name, book, all.Add)
			if alone {
				s.name, s.write = completedName(file.Name), book.Write
			}
		}
		r.Progress(float64(k+1) / float64(len(r.Files)))
	}
	return Reply{State: Collected, HTML: all.HTML()}
}

// completedName differs from the original's, so that saving it does not replace that.
func completedName(name string) string {
	extension := path.Ext(name)
	stem := strings.TrimSuffix(strings.TrimSuffix(name, extension), " (completed)")
	if !strings.HasPrefix(strings.ToLower(extension), ".xl") {
		extension = ".xlsx"
	}
	return stem + " (completed)" + extension
}

func (s *Session) show(r *Request, name string, book *workbook.Book) Reply {
	var o *workbook.Outcome
	r.value(0, name, book, func(only *workbook.Outcome) { o = only })
	if o.Result == nil {
		*s = Session{}
		return Reply{State: Failed, HTML: o.HTML()}
	}
	s.name, s.write, s.outcome = completedName(name), book.Write, o
	s.fund, _ = book.Case(0)
	benefits := o.Result.CashFlow != nil
	return Reply{State: Valued, HTML: o.HTML(), HasBenefits: benefits, CanSimulate: benefits &&
		o.Result.Simulation == nil}
}
