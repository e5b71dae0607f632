# Bidirectional shared trees. The work is done in bidirectional.go.

Class BST -superclass McastProtocol

McastProtocol use-engine BST McastEngineBST
