package xmlscan

import "errors"

// Element is an element's place in a document held in memory.
type Element struct {
	// Prefix includes its colon, if there is one.
	Prefix, Name string
	Attributes
	// The element runs from Start to End, and its content from ContentStart to
	// ContentEnd. For an empty tag, the last three are equal.
	Start, ContentStart, ContentEnd, End int
	Children                             []*Element
}

// MaxElements is the most that Parse keeps. Excel's longest lists, those of cell
// formats and styles, stop at about 65,000 entries each.
const MaxElements = 300_000

// ErrTooMany is the error for a document with more than MaxElements.
var ErrTooMany = errors.New("it lists more entries than Excel allows")

// Parse returns the root of a document with its descendants to the given depth,
// the root's being 1.
func Parse(data []byte, depth int) (*Element, error) {
	path, count := []*Element{{}}, 0
	s := FromBytes(data)
	for s.Next() {
		switch {
		case s.Depth > depth || s.Kind == Text:
		case s.Kind == Open:
			count++
			if count > MaxElements {
				return nil, ErrTooMany
			}
			e := &Element{Prefix: string(s.name[:s.local]), Name: string(s.Name()), Attributes: s.body,
				Start: s.Start, ContentStart: s.End}
			parent := path[s.Depth-1]
			parent.Children = append(parent.Children, e)
			path = append(path[:s.Depth], e)
		default:
			path[s.Depth].ContentEnd, path[s.Depth].End = s.Start, s.End
		}
	}
	if err := s.Err(); err != nil {
		return nil, err
	}
	return path[0].Children[0], nil
}

// Child is the first child of that name, or nil. A nil element has none.
func (e *Element) Child(name string) *Element {
	for _, child := range e.Items() {
		if child.Name == name {
			return child
		}
	}
	return nil
}

// Items are the children. A nil element has none.
func (e *Element) Items() []*Element {
	if e == nil {
		return nil
	}
	return e.Children
}

// Empty reports whether the element is a single tag, as in <a/>.
func (e *Element) Empty() bool { return e.ContentStart == e.End }

// Text is the decoded content of an element with no children.
func (e *Element) Text(document []byte) string {
	return string(appendDecoded(nil, document[e.ContentStart:e.ContentEnd]))
}
