package say

// findingForms put a finding in a list: without its place, and with it.
var findingForms = map[Severity][2]*Wording{
	"error":   {Words("error: {message}"), Words("error at {place}: {message}")},
	"warning": {Words("warning: {message}"), Words("warning at {place}: {message}")},
	"note":    {Words("note: {message}"), Words("note at {place}: {message}")},
}

// Finding writes a message with its severity, and its place if that is not empty.
func (p *Printer) Finding(severity Severity, place, message string) string {
	return p.Words(findingForms[severity][min(1, len(place))], Text("place", place), Text("message", message))
}
