// Package page is the engine behind sponsorbook.html. Its requests and replies are JSON that only that page
// speaks, and they change with it.
package page

import (
	"context"
	"encoding/json"
	"sync"

	"sponsorbook/internal/say"
	"sponsorbook/templates"
	"sponsorbook/workbook/internal/book"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/html"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/result"
)

// Session holds what is on show. Its zero value is ready to use.
type Session struct {
	shown *shown
	// original is the workbook whose figures the form is changing, if one is.
	original *original
}

// Answer serves one request. The file function gives the bytes in one of its slots, and progress is told the
// share of the work that is done. The data is a file to save, or nil. It never panics.
func (s *Session) Answer(asked []byte, file func(slot int) []byte, progress func(done float64)) (answer, data []byte) {
	r := &request{progress: progress}
	fault := &result.Record{}
	var out reply
	book.Attempt(context.Background(), fault, func() error {
		if err := json.Unmarshal(asked, r); err != nil {
			return err
		}
		if r.Source != nil {
			r.Source.attach(file)
		}
		out = s.do(r)
		return nil
	})
	if fault.Err != nil {
		s.shown, out = nil, r.failure(r.printer().Words(theFigures), fault.Findings...)
	}
	answer, _ = json.Marshal(out) // it holds only texts, flags and finite numbers
	return answer, out.data
}

func (s *source) attach(read func(slot int) []byte) {
	for _, files := range [][]file{s.Files, s.Shared} {
		for k := range files {
			files[k].read = sync.OnceValue(func() []byte { return read(files[k].Slot) })
		}
	}
}

func (s *Session) do(r *request) reply {
	switch {
	case r.Action == giveExample:
		return reply{State: done, Boxes: boxesOf(r.printer(), typedIn(&input.Return{Case: templates.SmallExample()}))}
	case r.Action == download && (r.Kind == blankTemplate || r.Kind == blankRegister):
		return r.blank()
	case r.Action == searchFiles:
		return r.search()
	case r.Action == sortFiles:
		return r.sort()
	case r.Action == readBoxes:
		return s.readBoxes(r)
	case r.Source != nil:
		var failure *reply
		s.shown = nil // which frees its memory first
		if s.shown, failure = r.load(); failure != nil {
			return *failure
		}
	case s.shown == nil || s.shown.id != r.ID:
		return reply{State: forgotten}
	}
	switch r.Action {
	case whatIf:
		return s.shown.whatIf(r)
	case download:
		return s.shown.download(r)
	default:
		return s.shown.reply
	}
}

func (r *request) printer() *say.Printer { return say.In(r.Language) }

func (r *request) failure(name string, findings ...finding.Located) reply {
	return reply{State: failed, HTML: `<section class="card">` + html.Failure(r.printer(), name, findings) +
		"</section>"}
}

func (r *request) refusal(name string, err error) *reply {
	return new(r.failure(name, finding.Failure(err, finding.Location{})))
}
