-- The figures of a period read only its own moves, and the visits that had not ended before them.
CREATE INDEX moves_by_time ON moves (yard_id, at);
CREATE INDEX visits_by_move ON visits (move_id);
