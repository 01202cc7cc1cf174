// Package fault is an error that is ready to show: it has a code, a whole
// message with a remedy, and its cause.
package fault

import "errors"

// Error is such an error.
type Error struct {
	Code, Message string
	Cause         error
}

func (e *Error) Error() string { return e.Message }

func (e *Error) Unwrap() error { return e.Cause }

// New is an error with no cause behind it.
func New(code, message string) *Error { return &Error{Code: code, Message: message} }

// From is the same error with a cause.
func (e *Error) From(cause error) *Error { return &Error{e.Code, e.Message, cause} }

// Explained reports whether the error is ready to show.
func Explained(err error) bool {
	_, explained := errors.AsType[*Error](err)
	return explained
}

// CodeOf is the error's code, or a general one.
func CodeOf(err error) string {
	if e, explained := errors.AsType[*Error](err); explained {
		return e.Code
	}
	return "file-failed"
}
