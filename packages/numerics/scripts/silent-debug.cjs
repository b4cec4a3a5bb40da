// Stands in for the `debug` logger that stdlib requires, which would tie the bundle to Node.
module.exports = () => () => {};
