package unicast

import "nsgo/sdk"

type messageKind int

const (
	advert messageKind = iota
	wholeDatabase
	advertAck
	databaseAck
)

// The sizes of the packets, whatever they hold.
const (
	advertBytes   = 100
	databaseBytes = 200
	ackBytes      = 20
)

type message struct {
	kind         messageKind
	id, sequence int32
	origin       int
	links        []adjacency // of an advert
	database     []record
}

// messageRef is all that a packet carries.
type messageRef struct {
	Message int32
}

var linkStateHeader = sdk.NewHeader[messageRef]("rtProtoLS")

// messageStore holds the messages of all nodes. As in ns-2 it forgets the oldest
// when it is full, and a packet whose message is forgotten is ignored.
type messageStore struct {
	capacity int
	shelves  [2]shelf // acknowledgments, which have even IDs, and the rest
}

type shelf struct {
	held           map[int32]*message
	oldest, newest int32
}

func sharedMessages(user sdk.Instance, nodes int) *messageStore {
	const messagesPerNode = 4
	store := sdk.Singleton[messageStore](user)
	if store.capacity == 0 {
		store.capacity = messagesPerNode * nodes
		store.shelves = [2]shelf{{held: map[int32]*message{}}, {held: map[int32]*message{}, oldest: -1, newest: -1}}
	}
	return store
}

func (s *messageStore) create(kind messageKind, origin int) *message {
	shelf := &s.shelves[0]
	if kind == advert || kind == wholeDatabase {
		shelf = &s.shelves[1]
	}
	for ; len(shelf.held) >= s.capacity; shelf.oldest += 2 {
		delete(shelf.held, shelf.oldest)
	}
	shelf.newest += 2
	m := &message{kind: kind, id: shelf.newest, sequence: shelf.newest, origin: origin}
	shelf.held[m.id] = m
	return m
}

func (s *messageStore) find(id int32) *message { return s.shelves[id&1].held[id] }

func (s *messageStore) discard(m *message) { delete(s.shelves[m.id&1].held, m.id) }
