package graft

import "testing"

func TestOnlyTheVerySameBytesAreUsedAgain(t *testing.T) {
	cache := repeatCache{seen: map[partID]bool{}, kept: map[partID]*repeat{}}
	id, content := partID{4, 1}, []byte("<a/>")
	cache.offer(id, content, []byte("deflated"))
	if cache.find(id, content) != nil {
		t.Error("a part was kept at first sight")
	}
	cache.offer(id, content, []byte("deflated"))
	content[1] = 'b' // its buffer now holds another part, with the same size and checksum
	if cache.find(id, content) != nil || string(cache.find(id, []byte("<a/>")).deflated) != "deflated" {
		t.Error("the cache goes by the checksum alone")
	}
}
