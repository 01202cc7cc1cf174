package graft

import (
	"bytes"
	"sync"
)

// Many of our parts are the same in every workbook of a batch: the parameters, the styles, the drawings and the
// lists of parts. Each of those is checked and deflated once, and its bytes are then used again.

// repeat is a part that has been met before, was well formed, and is kept deflated.
type repeat struct{ content, deflated []byte }

// partID finds a part that may be the same. Only a comparison of the bytes proves it.
type partID struct {
	size     int
	checksum uint32
}

const (
	// largestRepeat and mostRepeats hold what is kept to 16 MB.
	largestRepeat = 64 << 10
	mostRepeats   = 200
	// mostSeen bounds the list of parts that have been met once.
	mostSeen = 10_000
)

// repeatCache may be used from several goroutines at once.
type repeatCache struct {
	sync.Mutex
	seen map[partID]bool
	kept map[partID]*repeat
}

var repeats = repeatCache{seen: map[partID]bool{}, kept: map[partID]*repeat{}}

// find is nil unless these very bytes have been kept.
func (c *repeatCache) find(id partID, content []byte) *repeat {
	c.Lock()
	r := c.kept[id]
	c.Unlock()
	if r == nil || !bytes.Equal(r.content, content) {
		return nil
	}
	return r
}

// offer takes a part that has been checked. It is kept the second time, since most parts never come again.
func (c *repeatCache) offer(id partID, content, deflated []byte) {
	if id.size > largestRepeat {
		return
	}
	c.Lock()
	defer c.Unlock()
	if len(c.seen) == mostSeen {
		clear(c.seen)
	}
	if len(c.kept) == mostRepeats {
		clear(c.kept)
	}
	if c.seen[id] {
		c.kept[id] = &repeat{bytes.Clone(content), bytes.Clone(deflated)}
	}
	c.seen[id] = true
}
