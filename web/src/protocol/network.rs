//! The worker that runs the models.
