name: loan-desk
server:
  port: "8080"
  timeout: 30
logs:
  - kind: file
    path: logs/desk.log
  - kind: queue
    topci: loans
