package meaning

import (
	"strings"
	"sync"
)

// Memo keeps what a function of a short text gave, since returns repeat their template's words.
type Memo[T any] struct {
	mutex sync.RWMutex
	known map[string]T
}

// Of returns what work gives for the text, and calls it only the first time.
func (m *Memo[T]) Of(text string, work func(string) T) T {
	const most = 2000
	m.mutex.RLock()
	result, found := m.known[text]
	m.mutex.RUnlock()
	if found {
		return result
	}
	// A copy, so that no workbook's memory is kept.
	text = strings.Clone(text)
	result = work(text)
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.known == nil || len(m.known) == most {
		m.known = map[string]T{}
	}
	m.known[text] = result
	return result
}
