name: members
server:
  port: 8083
logs:
  - kind: queue
    topic: members
    batch: 50
