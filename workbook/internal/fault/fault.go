// Package fault is an error that is ready to show: it has a code, a whole
// message with a remedy, and its cause.
package fault

import (
	"errors"
	"strings"

	"sponsorbook/internal/say"
)

// Error is such an error.
type Error struct {
	Message say.Message
	Cause   error
}

func (e *Error) Error() string { return e.Message.String() }
func (e *Error) Unwrap() error { return e.Cause }

// New is an error with no cause behind it.
func New(w *say.Wording, args ...say.Arg) *Error { return &Error{Message: w.With(args...)} }

// From is the same error with a cause.
func (e *Error) From(cause error) *Error { return &Error{e.Message, cause} }

// Explained reports whether the error is ready to show.
func Explained(err error) bool {
	_, explained := errors.AsType[*Error](err)
	return explained
}

// unexplained is any other error, in its own words.
var unexplained = &say.Wording{Code: "file-failed", Severity: "error", Text: "{cause}"}

// MessageOf is what to tell the user of any error.
func MessageOf(err error) say.Message {
	e, explained := errors.AsType[*Error](err)
	if !explained {
		return unexplained.With(say.Text("cause", err.Error()))
	}
	// A path may have been put in front of it.
	if before := strings.TrimSuffix(err.Error(), e.Error()); before != "" {
		wrapped := *unexplained
		wrapped.Code, wrapped.Text = e.Message.Wording().Code, "{before}{cause}"
		return wrapped.With(say.Text("before", before), say.Named("cause", e.Message))
	}
	return e.Message
}

// CodeOf is the error's code, or a general one.
func CodeOf(err error) string { return MessageOf(err).Wording().Code }
